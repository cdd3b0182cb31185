"""The tables of the CLDF export, and their description in CSV on the Web."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from lexicon.apps.export.edition import GENERATOR, SourceCredit

_TERMS = "http://cldf.clld.org/v1.0/terms.rdf#"


@dataclass(frozen=True)
class CldfColumn:
    name: str
    term: str = ""
    """Its property in the CLDF ontology."""
    datatype: str = "string"
    refers_to: str = ""
    several: bool = False


@dataclass(frozen=True)
class CldfTable:
    component: str
    columns: Sequence[CldfColumn]


_ID = CldfColumn("ID", "id")
_NAME = CldfColumn("Name", "name")
_LANGUAGE = CldfColumn("Language_ID", "languageReference", refers_to="languages.csv")

TABLES = {
    "languages.csv": CldfTable("LanguageTable", (_ID, _NAME)),
    "contributions.csv": CldfTable(
        "ContributionTable",
        (_ID, _NAME, CldfColumn("Kind"), CldfColumn("Licence"), CldfColumn("Citation", "citation")),
    ),
    "entries.csv": CldfTable(
        "EntryTable",
        (
            _ID,
            _LANGUAGE,
            CldfColumn("Headword", "headword"),
            CldfColumn("Part_Of_Speech", "partOfSpeech"),
        ),
    ),
    "senses.csv": CldfTable(
        "SenseTable",
        (
            _ID,
            CldfColumn("Description", "description"),
            CldfColumn("Entry_ID", "entryReference", refers_to="entries.csv"),
            CldfColumn("Count", datatype="integer"),
        ),
    ),
    "arguments.csv": CldfTable(
        "",
        (
            _ID,
            CldfColumn("Sense_ID", refers_to="senses.csv"),
            CldfColumn("Position", datatype="integer"),
            *map(CldfColumn, ("Deprel", "Form", "Functor", "Functor_Source")),
            CldfColumn("Functor_Confidence", datatype="double"),
        ),
    ),
    "examples.csv": CldfTable(
        "ExampleTable",
        (
            _ID,
            _LANGUAGE,
            CldfColumn("Primary_Text", "primaryText"),
            CldfColumn("Sense_IDs", refers_to="senses.csv", several=True),
            CldfColumn("Contribution_ID", "contributionReference", refers_to="contributions.csv"),
            CldfColumn("Sentence_ID"),
        ),
    ),
    "translations.csv": CldfTable(
        "",
        (
            _ID,
            CldfColumn("Source_Sense_ID", refers_to="senses.csv"),
            CldfColumn("Target_Sense_ID", refers_to="senses.csv"),
            CldfColumn("Score", datatype="double"),
            CldfColumn("Evidence"),
            CldfColumn("Via_Sense_IDs", refers_to="senses.csv", several=True),
            CldfColumn("Source_Argument_IDs", refers_to="arguments.csv", several=True),
            CldfColumn("Target_Argument_IDs", refers_to="arguments.csv", several=True),
        ),
    ),
}


def metadata(title: str, sources: Sequence[SourceCredit]) -> dict[str, Any]:
    return {
        "@context": ["http://www.w3.org/ns/csvw", {"@language": "en"}],
        "dc:conformsTo": f"{_TERMS}Dictionary",
        "dc:title": title,
        "prov:wasGeneratedBy": [{"dc:title": GENERATOR}],
        "prov:wasDerivedFrom": [
            {"dc:title": s.name, "dc:license": s.licence, "dc:bibliographicCitation": s.citation}
            for s in sources
        ],
        "dialect": {"commentPrefix": None},
        "tables": [_table(name, table) for name, table in TABLES.items()],
    }


def _table(name: str, table: CldfTable) -> dict[str, Any]:
    keys = [
        {"columnReference": [c.name], "reference": {"resource": to, "columnReference": ["ID"]}}
        for c in table.columns
        if (to := c.refers_to)
    ]
    schema = {
        "columns": list(map(_column, table.columns)),
        "primaryKey": ["ID"],
        "foreignKeys": keys,
    }
    component = {"dc:conformsTo": _TERMS + table.component} if table.component else {}
    return {"url": name, **component, "tableSchema": schema}


def _column(column: CldfColumn) -> dict[str, Any]:
    return (
        {"name": column.name, "datatype": column.datatype}
        | ({"propertyUrl": _TERMS + column.term} if column.term else {})
        | ({"separator": " "} if column.several else {})
    )
