"""exactlp export"""

from __future__ import annotations

import os
import re
from argparse import Namespace

from exactlp.certificate.certificate import Certificate
from exactlp.certificate.export import export
from exactlp.checker import RejectedError
from exactlp.cli import DONE, WRONG
from exactlp.cli.options import limits
from exactlp.cli.terminal import complain
from exactlp.errors import InputError, locate, printable
from exactlp.formats.files import check_writable, label


def run(options: Namespace) -> int:
    stem, kind = os.path.splitext(os.path.basename(options.output))
    if kind == ".v" and not re.fullmatch(r"[^\W\d]\w*", stem):
        raise InputError(
            "coqc needs a file named like an identifier, as Proof.v is", file=options.output
        )
    check_writable(options.output, [options.certificate])
    try:
        export(Certificate.load(options.certificate, limits(options)), options.output)
    except RejectedError as error:
        complain(
            "error", locate(f"rejected: {printable(str(error))}", label(options.certificate), None)
        )
        return WRONG
    return DONE
