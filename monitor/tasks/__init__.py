"""The jobs of a running service, each joining the pipeline to the store or the outside."""
