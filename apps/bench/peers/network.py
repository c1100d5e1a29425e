"""An ELU network in PyTorch. Usage: network.py DATA.csv RUNS TRAINING_ROWS EPOCHS BATCH WIDTH..."""
from timing import report  # first, so that the libraries start with one thread

import sys

import pandas as pd
import torch

torch.set_num_threads(1)
data = pd.read_csv(sys.argv[1])
runs, rows, epochs, batch, *hidden = map(int, sys.argv[2:])
y = torch.tensor(data.pop("y").to_numpy(), dtype=torch.float32)[:, None]
x = torch.tensor(data.to_numpy(), dtype=torch.float32).contiguous()


def fit(passes):
    torch.manual_seed(0)
    sizes = [x.shape[1], *hidden]
    layers = []
    for inputs, outputs in zip(sizes, hidden):
        layers += [torch.nn.Linear(inputs, outputs), torch.nn.ELU()]
    model = torch.nn.Sequential(*layers, torch.nn.Linear(sizes[-1], 1))
    optimiser = torch.optim.Adam(model.parameters(), lr=0.003)
    for _ in range(passes):
        for chosen in torch.randperm(rows).split(batch):
            optimiser.zero_grad()
            torch.nn.functional.mse_loss(model(x[chosen]), y[chosen]).backward()
            optimiser.step()
    return model


def error(model):
    with torch.no_grad():
        return torch.nn.functional.mse_loss(model(x[rows:]), y[rows:]).sqrt()


fit(1)
report(lambda: fit(epochs), runs, error)
