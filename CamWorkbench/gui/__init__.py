"""Commands, the task panel and view providers."""
