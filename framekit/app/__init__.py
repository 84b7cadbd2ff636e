"""The workbench: a local server, and the page that it serves. It calls the library, and holds no engineering."""
