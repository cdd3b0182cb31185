"""Model-labelled sentences that are hard on a web page."""

from tests.apps.export import hostile

LONG = "a" * 150
VERBS = [*hostile.VERBS, "..", "a/../b?c#d%2F", "' OR 1=1 //", "\u202eturned", LONG]

HEBREW = """\
# sent_id = 1
# text = IBM חיכתה לתשובה.
1	IBM	IBM	PROPN	_	_	2	nsubj	_	_
2	חיכתה	חיכה	VERB	_	VerbForm=Fin	0	root	_	_
3-4	לתשובה	_	_	_	_	_	_	_	SpaceAfter=No
3	ל	ל	ADP	_	_	4	case	_	_
4	תשובה	תשובה	NOUN	_	_	2	obl:arg	_	_
5	.	.	PUNCT	_	_	2	punct	_	_

"""


def awkward_treebank():
    return hostile.treebank(VERBS)
