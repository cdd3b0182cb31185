"""A corpus whose every text is something that a format might take for its own syntax."""

CORPUS = '=c"<i>{x}\\'
CREDIT = "]]> --> </title><b>&amp;\n{{ 7*7 }}"
CONTROLS = "a\x1b[31m\x9b\ufffe"
VERBS = [
    "<script>window.ran=1</script>",
    '"><img/src=x/onerror=window.ran=1>',
    "=1+1",
    "@sum(a1)",
    "-x;=1+1",
    "a,\"b\"'c'\\",
    "#{x}&amp;%s",
    "כתב",
    CONTROLS,
]


def sentence_text(verb):
    return f"{verb} a {verb}"


def treebank(verbs=VERBS):
    return "".join(
        f"# sent_id = {verb}\n# text = {sentence_text(verb)}\n"
        f"1\t{verb}\t{verb}\tVERB\t_\tVerbForm=Fin\t0\troot\t_\t_\n"
        "2\ta\ta\tNOUN\t_\tCase=Acc\t1\tobl:arg\t_\t_\n"
        f"3\t{verb}\t{verb}\tADP\t_\t_\t2\tcase\t_\t_\n\n"
        for verb in verbs
    )
