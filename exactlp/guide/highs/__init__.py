"""All that a solve asks of HiGHS: bases, a float factorisation, and help in branch and bound."""

from typing import TYPE_CHECKING

from exactlp.support.lazy import on_first_use

if TYPE_CHECKING:
    from exactlp.guide.highs.background import in_background
    from exactlp.guide.highs.guesser import HighsGuesser
    from exactlp.guide.highs.image import Image
    from exactlp.guide.highs.incumbent import guess_point
    from exactlp.guide.highs.runs import FloatLP, factor
    from exactlp.guide.highs.warm import WarmLP
else:
    __getattr__ = on_first_use(
        __name__,
        {
            "in_background": "background",
            "HighsGuesser": "guesser",
            "Image": "image",
            "guess_point": "incumbent",
            "FloatLP": "runs",
            "factor": "runs",
            "WarmLP": "warm",
        },
    )

__all__ = ["FloatLP", "HighsGuesser", "Image", "WarmLP", "factor", "guess_point", "in_background"]
