"""Who may have a section when."""
