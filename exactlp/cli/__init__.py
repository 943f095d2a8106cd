"""The command line: arguments in, text out. Each command has a module with a `run`."""

DONE, WRONG, BAD_INPUT, LIMIT, INTERRUPTED = 0, 1, 2, 3, 130
