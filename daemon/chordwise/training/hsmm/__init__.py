"""Fitting Uehara's unsupervised models: the neural HSMM, its students and the function HMMs."""
