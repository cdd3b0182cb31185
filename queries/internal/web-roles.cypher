// Which roles does the lexicon have?
MATCH (r:Role)
RETURN r.sense AS sense, r.position AS position, r.functor AS functor, r.forms AS forms,
       r.functor_source AS source, r.functor_confidence AS confidence, r.count AS count
