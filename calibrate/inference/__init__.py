"""From dated counts to a posterior: priors, likelihood, best fit and sampling."""
