"""Proofs for checkers that are not ours."""

from __future__ import annotations

from exactlp.certificate.certificate import Certificate
from exactlp.certificate.coq import coq_text
from exactlp.certificate.vipr import vipr_text
from exactlp.errors import InputError, require_type
from exactlp.formats.files import Path, extension, label, write_text

_WRITERS = {".vipr": vipr_text, ".v": coq_text}


def export(certificate: Certificate, path: Path) -> None:
    """Check a certificate, and write it for VIPR (.vipr) or for Coq (.v)."""
    require_type(certificate, Certificate, "export", "a result has its certificate")
    if extension(path) not in _WRITERS:
        raise InputError("the extension must be .vipr, or .v for Coq", file=label(path))
    certificate.check()
    write_text(path, _WRITERS[extension(path)](certificate))
