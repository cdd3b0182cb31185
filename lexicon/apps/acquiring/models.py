"""UDPipe's models: which one a language gets, downloading it, and loading it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from lexicon.apps.acquiring.downloads import address, downloaded
from lexicon.errors import LexiconError, missing_extra
from lexicon.languages.codes import base_code, did_you_mean, language_name
from loaders.errors import InputError

LICENCE = "CC BY-NC-SA 4.0, for non-commercial use only"
HOME = "https://hdl.handle.net/11234/1-3131"
"""Universal Dependencies 2.5 Models for UDPipe, by Milan Straka and Jana Straková."""

_ENDING = "-ud-2.5-191206.udpipe"
_NAME = re.compile(r"[a-z_]{4,}-[a-z]+")
# Of a language's several models, one from a large treebank of general text with lemmas and cases.
# Those of Maltese, Old French and Telugu give no lemmas.
_TABLE = """
    af=afrikaans-afribooms ar=arabic-padt be=belarusian-hse bg=bulgarian-btb ca=catalan-ancora
    cop=coptic-scriptorium cs=czech-pdt cu=old_church_slavonic-proiel da=danish-ddt de=german-hdt
    el=greek-gdt en=english-ewt es=spanish-ancora et=estonian-edt eu=basque-bdt fa=persian-seraji
    fi=finnish-tdt fr=french-gsd ga=irish-idt gd=scottish_gaelic-arcosg gl=galician-ctg
    got=gothic-proiel grc=ancient_greek-proiel he=hebrew-htb hi=hindi-hdtb hr=croatian-set
    hu=hungarian-szeged hy=armenian-armtdp id=indonesian-gsd it=italian-isdt ja=japanese-gsd
    ko=korean-kaist la=latin-proiel lt=lithuanian-alksnis lv=latvian-lvtb
    lzh=classical_chinese-kyoto mr=marathi-ufal nb=norwegian-bokmaal nl=dutch-alpino
    nn=norwegian-nynorsk no=norwegian-bokmaal orv=old_russian-torot pl=polish-pdb
    pt=portuguese-bosque ro=romanian-rrt ru=russian-syntagrus se=north_sami-giella sk=slovak-snk
    sl=slovenian-ssj sme=north_sami-giella sr=serbian-set sv=swedish-talbanken ta=tamil-ttb
    tr=turkish-imst ug=uyghur-udt uk=ukrainian-iu ur=urdu-udtb vi=vietnamese-vtb wo=wolof-wtb
    zh=chinese-gsdsimp zh-hant=chinese-gsd zh-hk=chinese-gsd zh-tw=chinese-gsd
"""
_DEFAULTS = dict(entry.split("=") for entry in _TABLE.split())


def default_model(lang: str) -> str | None:
    """The name of the model for a language or a variety of it: `czech-pdt`."""
    return _DEFAULTS.get(lang.replace("_", "-")) or _DEFAULTS.get(base_code(lang))


def chosen_model(lang: str, given: Path | None) -> Path | str:
    """The user's file, or the name of a published model: the one given, or else the language's."""
    if given is None:
        if name := default_model(lang):
            return name
        raise LexiconError(
            f"No UDPipe model with lemmas is known for {language_name(lang)}.{did_you_mean(lang)}"
            f" Give your own as --model {lang}=FILE, or parse with Stanza: see getting-data.md."
        )
    name = str(given).lower().removesuffix(_ENDING)
    return name if _NAME.fullmatch(name) and not given.exists() else given.resolve(strict=True)


@dataclass(frozen=True)
class ModelCache:
    folder: Path
    mirror: str
    tell: Callable[[str], None]

    def file_of(self, name: str) -> Path:
        """A published model, which is downloaded the first time."""
        path = self.folder.resolve() / f"{name}{_ENDING}"
        state = "already here" if path.exists() else "downloading"
        udpipe = _library()
        self.tell(f"{path.name}: {state}. Licence: {LICENCE}; see {HOME}")
        if not path.exists():
            url = address(self.mirror, path.name)
            advice = f"Get a model from {HOME}, and give it as --model LANG=FILE."
            with downloaded(url, path, advice) as file:
                if udpipe.Model.load(str(file)) is None:
                    raise LexiconError(f"{url} did not give a whole model. {advice}")
                file.replace(path)
        return path


def _library() -> Any:
    try:
        from ufal import udpipe
    except ImportError as error:
        raise LexiconError(f"Parsing needs UDPipe; {missing_extra('udpipe')}") from error
    return udpipe


@lru_cache(maxsize=1)
def load_model(path: Path) -> tuple[Any, Any]:
    """UDPipe's module, and the model in a file."""
    udpipe = _library()
    model = udpipe.Model.load(str(path))
    if model is None:
        remedy = "Give a .udpipe file; the models of UDPipe 2 do not run here."
        raise InputError(str(path), None, "this is not a UDPipe 1 model", remedy)
    return udpipe, model
