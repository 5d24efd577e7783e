"""What the views show and what outlasts them: the document, background tasks, recovery and preferences."""
