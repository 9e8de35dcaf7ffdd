"""Document objects. The module and class names of their proxies are part of the saved format."""
