"""Numbers, expressions and problems: what every other part talks about."""
