"""denguefit beside odeint with emcee, PINTS and NumPyro, on one posterior."""
