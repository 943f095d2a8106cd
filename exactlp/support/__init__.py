"""What every part may use: time limits, input limits, number types, jobs and lazy imports."""
