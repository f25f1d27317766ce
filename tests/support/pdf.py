import unicodedata
from io import BytesIO

from pypdf import PdfReader


def squeezed(text):
    """Without spaces, and with mathematical letters as plain ones, since a PDF keeps neither as typed."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def pdf_pages(pdf):
    return [squeezed(page.extract_text()) for page in PdfReader(BytesIO(pdf)).pages]


def pdf_text(pdf):
    return "".join(pdf_pages(pdf))
