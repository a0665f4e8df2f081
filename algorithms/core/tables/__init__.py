"""Tables, numbers and angles as users write them."""
