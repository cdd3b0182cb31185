"""Russian."""

from lexicon.syntax.language import Language, forms

LANGUAGE = Language(
    meanings={
        "topic": forms("о"),
        "company": forms("с+Ins"),
        "opponent": forms("против"),
        "beneficiary": forms("для"),
        "exchange": forms("за+Acc"),
        "role": forms("как"),
        "onto": forms("на+Acc"),
        "towards": forms("к"),
        "into": forms("в+Acc под+Acc до"),
        "origin": forms("от"),
        "out_of": forms("из с из-под"),
        "path": forms("через сквозь вдоль по вокруг"),
        "on": forms("на"),
        "in": forms("в"),
        "near": forms("у перед над под за между около возле среди внутри"),
        "time": forms("после при"),
    },
)
