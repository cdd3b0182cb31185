"""Spanish."""

from lexicon.syntax.language import Language, forms

LANGUAGE = Language(
    reflexives={"*": "{}se"},
    meanings={
        "topic": forms("sobre acerca_de"),
        "company": forms("con"),
        "opponent": forms("contra"),
        "beneficiary": forms("para"),
        "role": forms("como"),
        "towards": forms("a hacia"),
        "origin": forms("de"),
        "path": forms("por"),
        "in": forms("en"),
        "near": forms("ante bajo entre"),
        "time": forms("durante desde tras hasta"),
    },
)
