"""Double points, as users' tables give them."""
