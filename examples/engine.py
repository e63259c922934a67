"""A stand-in for a game engine: it tells edrl how each racetrack feels.

    edrl design racetrack --engine-port 8765
    python3 engine.py ws://127.0.0.1:8765
"""

import asyncio
import json
import os
import sys
from urllib.parse import urlencode

import websockets

CHANCE_OF_A_RISE = {"straight": 0.1, "left": 0.4, "right": 0.4, "bridge": 0.7, "loop": 0.9}


def play(track, seed):
    """Load the level and play it here. Draw all randomness from the seed."""
    return {"feasible": True, "trace": [CHANCE_OF_A_RISE[piece] for piece in track["pieces"]]}


async def work(socket):
    """Answers batches. Returns True when edrl has finished."""
    await socket.send(json.dumps({"type": "hello", "version": 1, "gives": "changes", "batch": 32}))
    async for text in socket:
        message = json.loads(text)
        if message["type"] == "evaluate":
            outcomes = [play(content, message["seed"]) for content in message["contents"]]
            await socket.send(json.dumps({"type": "result", "id": message["id"], "outcomes": outcomes}))
        elif message["type"] == "bye":
            return True
        elif message.get("fatal"):
            sys.exit(message["message"])
        elif message["type"] == "error":
            print(message["message"], file=sys.stderr)
    return False


async def main(url):
    query = urlencode({"token": os.environ.get("EDRL_TOKEN", "")})
    while True:
        try:
            async with websockets.connect(f"{url}/?{query}", ping_interval=None, max_size=None) as socket:
                if await work(socket):
                    return
        except (OSError, asyncio.TimeoutError, websockets.ConnectionClosed, websockets.InvalidMessage):
            pass  # edrl has not started yet, or the connection broke.
        await asyncio.sleep(0.5)


asyncio.run(main(sys.argv[1]))
