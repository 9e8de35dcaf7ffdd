"""The task panel of a shaft, and its timing chart."""
