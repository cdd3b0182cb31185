"""Read a rule file. docs/noisy-corpora.md describes the language."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from lexicon.reading.selection.rules.patterns import Features, Kind, Pattern
from lexicon.reading.selection.rules.script import ATTRIBUTES, Filter, ReductionRule, Script
from lexicon.reading.selection.rules.tokens import RuleTokens, statements
from loaders.errors import InputError
from loaders.text import read_lines

MAX_PARTS = 5_000
MAX_DEPTH = 60

_ANY_WORD = Pattern("both")
_NOTHING = Pattern("sequence")
_SIGNS = {".": _ANY_WORD, "^": Pattern("start"), "$": Pattern("end")}


def read_script(path: Path) -> Script:
    return parse_script(read_lines(path), str(path))


def parse_script(lines: Iterable[str], path: str) -> Script:
    names: dict[str, Pattern] = {}
    steps: list[Filter | ReductionRule] = []
    drops: list[Pattern] = []
    for statement in statements(lines, path):
        rule = _Rule(statement, names)
        keyword = statement.expect("let, reject, keep, reduce or drop", "word")
        if keyword == "let":
            name = statement.expect("a name", "word")
            statement.expect("=", "=")
            names[name] = rule.pattern()
        elif keyword in ("reject", "keep"):
            steps.append(Filter(rule.title(), rule.pattern(), keeps=keyword == "keep"))
        elif keyword == "reduce":
            rule.title()
            steps.append(rule.reduction())
        elif keyword == "drop":
            rule.title()
            drops.append(rule.one_word(rule.pattern(), "drop"))
        else:
            remedy = "Start with let, reject, keep, reduce or drop; indent a rule's further lines."
            raise statement.error(f"{keyword!r} starts no rule", remedy)
        statement.expect("the end of the rule", "end")
    if not (steps or drops):
        raise InputError(path, None, "there are no rules", "Add a reject, keep or drop rule.")
    return Script(tuple(steps), tuple(drops))


class _Rule:
    """Recursive descent over one statement."""

    def __init__(self, statement: RuleTokens, names: dict[str, Pattern]) -> None:
        self.tokens, self.names = statement, names

    def title(self) -> str:
        title = self.tokens.expect("the rule's name in quotes", "text")
        if not title.strip():
            raise self.tokens.error("the rule's name is empty")
        self.tokens.expect("a colon", ":")
        return title

    def pattern(self) -> Pattern:
        try:
            return self._within_limits(self._either())
        except RecursionError:
            raise self.tokens.error("the pattern is nested too deeply") from None

    def reduction(self) -> ReductionRule:
        pattern = self.pattern()
        labels = {part.name for part, _ in _walk(pattern) if part.kind == "label"}
        self.tokens.expect("-> and what remains", "->")
        replacement = [(self._label(labels), self._gained())]
        while self.tokens.peek().kind == "word" and self.tokens.peek().text != "if":
            replacement.append((self._label(labels), self._gained()))
        if len({label for label, _ in replacement}) < len(replacement):
            raise self.tokens.error("a label stands twice after ->", "A reduction cannot copy.")
        if not self.tokens.accept("word", "if"):
            return ReductionRule(pattern, tuple(replacement))
        agreeing = [self._label(labels)]
        while not self.tokens.accept("word", "agree"):
            agreeing.append(self._label(labels, "a label or 'agree in'"))
        if not self.tokens.accept("word", "in"):
            raise self.tokens.error("expected 'agree in' and features")
        features = [self._attribute()]
        while self.tokens.peek().kind != "end":
            features.append(self._attribute())
        return ReductionRule(pattern, tuple(replacement), tuple(agreeing), tuple(features))

    def one_word(self, pattern: Pattern, user: str) -> Pattern:
        if not self._within_limits(pattern).is_one_word:
            raise self.tokens.error(f"{user} needs a pattern for one word")
        return pattern

    def _within_limits(self, pattern: Pattern) -> Pattern:
        # Names let a few lines stand for a pattern of any size.
        for size, (_, depth) in enumerate(_walk(pattern)):
            if size > MAX_PARTS or depth > MAX_DEPTH:
                limits = f"The limits are {MAX_PARTS} parts and {MAX_DEPTH} levels."
                raise self.tokens.error("the pattern is too large", limits)
        return pattern

    def _either(self) -> Pattern:
        choices = [self._sequence()]
        while self.tokens.accept("|"):
            choices.append(self._sequence())
        return _joined("either", choices)

    def _sequence(self) -> Pattern:
        items = [self._item()]
        while self.tokens.peek().kind not in ("|", ")", "->", "end"):
            items.append(self._item())
        return _joined("sequence", items)

    def _item(self) -> Pattern:
        if self.tokens.peek(1).kind == ":":
            label = self.tokens.expect("a label", "word")
            self.tokens.accept(":")
            return Pattern("label", (self._item(),), label)
        item = self._atom()
        while self.tokens.accept("&"):
            item = self.one_word(Pattern("both", (item, self._atom())), "&")
        if self.tokens.accept("?"):
            return Pattern("either", (item, _NOTHING))
        if self.tokens.accept("+"):
            return Pattern("sequence", (item, Pattern("repeat", (item,))))
        return Pattern("repeat", (item,)) if self.tokens.accept("*") else item

    def _atom(self) -> Pattern:
        kind = self.tokens.peek().kind
        text = self.tokens.expect("a pattern", "word", "text", "[", "(", "!", *_SIGNS)
        match kind:
            case "word" if text not in self.names:
                raise self.tokens.error(f"{text!r} is not defined", "Define it above with let.")
            case "word":
                return self.names[text]
            case "text":
                return Pattern("test", name="form", values=frozenset([text.lower()]))
            case "[":
                return _joined("both", list(self._tests()))
            case "(":
                inner = self._either()
                self.tokens.expect("a closing )", ")")
                return inner
            case "!":
                return self.one_word(Pattern("not", (self._atom(),)), "!")
        return _SIGNS[kind]

    def _tests(self) -> Iterator[Pattern]:
        while not self.tokens.accept("]"):
            name = self._attribute("an attribute or a closing ]")
            negated = self.tokens.expect("= or !=", "=", "!=") == "!="
            values = [self.tokens.expect("a value", "word", "text")]
            while self.tokens.accept("|"):
                values.append(self.tokens.expect("a value", "word", "text"))
            if name in ("form", "lemma", "marker"):
                values = [value.lower() for value in values]
            test = Pattern("test", name=name, values=frozenset(values))
            yield Pattern("not", (test,)) if negated else test

    def _gained(self) -> Features:
        tests = list(self._tests()) if self.tokens.accept("[") else []
        if any(test.kind == "not" for test in tests):
            raise self.tokens.error("!= cannot set a feature")
        return {test.name: test.values for test in tests}

    def _attribute(self, wanted: str = "a feature") -> str:
        name = self.tokens.expect(wanted, "word", "text")
        if name not in ATTRIBUTES and not name[:1].isupper():
            remedy = f"Use {', '.join(ATTRIBUTES)}, or a feature such as Case."
            raise self.tokens.error(f"there is no attribute {name!r}", remedy)
        return name

    def _label(self, labels: set[str], wanted: str = "a label") -> str:
        label = self.tokens.expect(wanted, "word")
        if label not in labels:
            remedy = f"Label a part of the pattern, as in {label}:[upos=NOUN]."
            raise self.tokens.error(f"the pattern has no label {label!r}", remedy)
        return label


def _joined(kind: Kind, parts: list[Pattern]) -> Pattern:
    return parts[0] if len(parts) == 1 else Pattern(kind, tuple(parts))


def _walk(pattern: Pattern, depth: int = 0) -> Iterator[tuple[Pattern, int]]:
    yield pattern, depth
    for part in pattern.parts:
        yield from _walk(part, depth + 1)
