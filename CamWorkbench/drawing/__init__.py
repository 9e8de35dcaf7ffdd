"""The workshop drawing. The module and class names of the proxies in `objects` are part of the saved format."""
