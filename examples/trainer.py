"""Drives an edrl environment with random legal actions, and prints the best design.

    edrl serve racetrack --target fluctuating --port 8765
    python3 trainer.py ws://127.0.0.1:8765
"""

import asyncio
import json
import os
import random
import sys
from urllib.parse import urlencode

import websockets

EPISODES = 20


async def ask(socket, **request):
    await socket.send(json.dumps(request))
    reply = json.loads(await socket.recv())
    if reply["type"] == "error":
        raise RuntimeError(reply["message"])
    return reply


async def episode(socket, seed):
    policy = random.Random(seed)
    state = await ask(socket, type="reset", seed=seed)
    while True:
        # A learner would choose from state["observation"] here.
        legal = [action for action, allowed in enumerate(state["mask"]) if allowed]
        state = await ask(socket, type="step", action=policy.choice(legal))
        if state["terminated"] or state["truncated"]:
            return {"reward": state["reward"], "content": state["info"]["content"]}


async def main(url):
    query = urlencode({"token": os.environ.get("EDRL_TOKEN", "")})
    async with websockets.connect(f"{url}/?{query}", ping_interval=None, max_size=None) as socket:
        designs = [await episode(socket, seed) for seed in range(EPISODES)]
    print(json.dumps(max(designs, key=lambda design: design["reward"])))


asyncio.run(main(sys.argv[1]))
