"""Russian and English for code that has no Django: messages, numbers and their catalogues."""
