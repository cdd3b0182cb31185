"""Extraction on real treebanks: its cost, its understood subjects, and the worth of files.

Usage: python benchmarks/extraction.py FILE.conllu...   (each name begins with its language)
"""

import sys
import time
import timeit
from collections.abc import Callable
from pathlib import Path

from lexicon.extraction.extractor import extractor
from lexicon.extraction.settings import ExtractionSettings
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from lexicon.syntax.trees import antecedent, own_subject
from lexicon.wording import percent
from loaders.conllu import read_sentences
from loaders.trees import Sentence, Word

UNDESCRIBED = "eo"
"""The code of a language that has no file."""


def enhanced_subjects(sentence: Sentence, verb: Word) -> set[int]:
    edge = f"|{verb.id}:nsubj"
    return {antecedent(word).id for word in sentence.words if edge in f"|{word.raw_deps}"}


def subject_agreement(sentences: list[Sentence], lang: str) -> str:
    """Of the verbs that only the enhanced graph gives a subject, how many get it by rule alone."""
    extract = extractor(lang, ExtractionSettings(off=("edep", "pass")))
    wanted = answered = right = 0
    for sentence in sentences:
        for use in extract(sentence):
            verb = sentence.words[use.word - 1]
            if not own_subject(verb) and (gold := enhanced_subjects(sentence, verb)):
                found = {each.word for each in use.dependents if each.deprel == "nsubj"} - {0}
                wanted += 1
                answered += bool(found)
                right += bool(found & gold)
    if not wanted:
        return "no enhanced subjects"
    precision, recall = percent(right, answered), percent(right, wanted)
    return f"{wanted} subjects, precision {precision:.1f}, recall {recall:.1f}"


def core_arguments(path: Path, lang: str) -> dict[int, set[tuple[int, str]]]:
    """For each verb's place in the file, the words and relations of its core arguments."""
    (treebank,) = read_treebanks([f"{lang}={path}"], "", Settings(), warn=lambda _: None).values()
    first = treebank.sentences["id"][0]
    found = {key - first: set[tuple[int, str]]() for key in treebank.occurrences["id"]}
    for key, word, deprel in treebank.dependents.select("occurrence", "word", "deprel").rows():
        if deprel not in ("obl", "advmod"):
            found[key - first].add((word, deprel))
    return found


def agreement_without_file(path: Path, lang: str) -> str:
    """How many verbs get the same core arguments when the language's file is not used."""
    own, general = core_arguments(path, lang), core_arguments(path, UNDESCRIBED)
    same = sum(general.get(key) == arguments for key, arguments in own.items())
    return f"{percent(same, len(own)):.1f}% of {len(own)} verbs alike without the file"


def cpu_seconds(work: Callable[[], object]) -> float:
    """The best of three runs, so caches are warm, as they are in a large corpus."""
    return min(timeit.repeat(work, timer=time.process_time, repeat=3, number=1))


def report(path: Path) -> str:
    lang = path.name.partition("_")[0]
    extract, sentences = extractor(lang, ExtractionSettings()), list(read_sentences(path))
    reading = cpu_seconds(lambda: list(read_sentences(path)))
    cost = cpu_seconds(lambda: list(map(extract, sentences)))
    speed = f"{1e6 * cost / len(sentences):.0f} µs a sentence, {cost / reading:.1f} × reading"
    agreements = subject_agreement(sentences, lang), agreement_without_file(path, lang)
    return "\t".join((path.name, speed, *agreements))


if __name__ == "__main__":
    for name in sys.argv[1:]:
        print(report(Path(name)))
