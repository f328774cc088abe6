"""Runs one of Optuna's samplers for ./bench budget. It prints each design, and reads its values."""
import math
import sys
import warnings

import optuna
import torch

name = sys.argv[1]
seed, evaluations, random, objectives, constraints = map(int, sys.argv[2:7])
lower, upper = ([float(word) for word in text.split()] for text in sys.argv[7:9])

warnings.simplefilter("ignore")
optuna.logging.set_verbosity(optuna.logging.ERROR)
torch.set_num_threads(1)

options = {"seed": seed}
if random:
    options["n_startup_trials"] = random
if constraints:
    options["constraints_func"] = lambda trial: trial.user_attrs["constraints"]
sampler = {"tpe": optuna.samplers.TPESampler, "gp": optuna.samplers.GPSampler}[name](**options)
study = optuna.create_study(directions=["minimize"] * objectives, sampler=sampler)

for _ in range(evaluations):
    trial = study.ask()
    print(*(trial.suggest_float(f"x{i}", *bounds) for i, bounds in enumerate(zip(lower, upper))), flush=True)
    values = [float(word) for word in input().split()]
    if math.isnan(values[0]):
        study.tell(trial, state=optuna.trial.TrialState.FAIL)
    else:
        trial.set_user_attr("constraints", values[objectives:])
        study.tell(trial, values[:objectives])
