"""exactlp check"""

from __future__ import annotations

import json
from argparse import Namespace

from exactlp.arithmetic.numerals import readable
from exactlp.certificate.certificate import Certificate
from exactlp.checker import RejectedError
from exactlp.cli import DONE, WRONG
from exactlp.cli.options import limits, read_model
from exactlp.cli.terminal import say
from exactlp.errors import locate, printable
from exactlp.formats.files import label


def run(options: Namespace) -> int:
    model = read_model(options.model, options) if options.model else None
    try:
        certificate = Certificate.load(options.certificate, limits(options))
        certificate.check(about=model)
    except RejectedError as error:
        reason = locate(printable(str(error)), label(options.certificate), None)
        say(
            json.dumps({"valid": False, "reason": str(error)})
            if options.json
            else f"rejected: {reason}"
        )
        return WRONG
    value = certificate.objective
    if options.json:
        objective = {} if value is None else {"objective": str(value)}
        say(json.dumps({"valid": True, "claim": certificate.claim, **objective}))
    else:
        subject = printable(label(options.model)) if options.model else "the certificate's model"
        claim = f"is {certificate.claim}"
        if value is not None:
            claim = f"has the optimal value {readable(value)}"
        say(f"accepted: {subject} {claim}")
    return DONE
