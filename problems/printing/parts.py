"""Typesets a long document in parts and joins them, since Typst holds a whole document in memory."""

from collections.abc import Iterable, Mapping
from io import BytesIO

from pypdf import PdfReader, PdfWriter

from problems.printing.typesetting import Overflow, typeset

# Typst keeps all that it has set for this many compilations, and has no call that drops it sooner.
_CACHE_AGE = 10


def typeset_parts(template: str, title: str, language: str, parts: Iterable[Mapping[str, object]]) -> bytes:
    """One PDF of all the parts.

    Each part's data gain `first_page`. An Overflow names what does not fit in all the parts.
    """
    documents: list[bytes] = []
    too_long: list[int] = []
    pages = 0
    for index, part in enumerate(parts):
        if index and not too_long:
            pages += len(PdfReader(BytesIO(documents[-1])).pages)
        try:
            documents.append(typeset(template, title, language, {**part, "first_page": pages + 1}))
        except Overflow as overflow:
            too_long += overflow.numbers
        _free_memory()
    if too_long:
        raise Overflow(too_long)
    return documents[0] if len(documents) == 1 else _join(documents, title)


def _free_memory() -> None:
    for _ in range(_CACHE_AGE + 1):
        typeset("blank.typ", "", "en", {})


def _join(documents: list[bytes], title: str) -> bytes:
    writer, joined = PdfWriter(), BytesIO()
    writer.pdf_header = "%PDF-1.7"
    for document in documents:
        for page in PdfReader(BytesIO(document)).pages:
            writer.add_page(page, excluded_keys=["/StructParents"])
    writer.add_metadata({"/Title": title})
    writer.write(joined)
    return joined.getvalue()
