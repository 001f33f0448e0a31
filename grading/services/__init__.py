"""Every rule and every write. Views and tasks call these, and hold no rule of their own."""
