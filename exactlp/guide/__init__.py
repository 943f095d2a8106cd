"""The fast path: floats guess a basis, and exact arithmetic evaluates and repairs it."""
