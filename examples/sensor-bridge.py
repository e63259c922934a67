"""Sends a sensor's readings to a study. It reads one number a line, and stamps it with the time.

    your-sensor-reader | python3 sensor-bridge.py 'http://127.0.0.1:8765/?participant=SECRET'

A line may also give its own time: "unixSeconds,value".
"""

import asyncio
import json
import math
import sys
import threading
import time

import websockets

SIGNAL = "eda"
BATCH = 5000
PAUSE_SECONDS = 0.25

unsent = []


def read_sensor():
    """Put your device's own library here."""
    for line in sys.stdin:
        try:
            numbers = [float(part) for part in line.split(",")]
        except ValueError:
            numbers = []
        if len(numbers) in (1, 2) and all(map(math.isfinite, numbers)):
            unsent.append([time.time(), *numbers][-2:])
        elif line.strip():
            print(f"Skipped {line.strip()!r}: give a value, or a time and a value.", file=sys.stderr)


async def send(socket, reader):
    while reader.is_alive() or unsent:
        batch = unsent[:BATCH]
        if batch:
            params = {"signal": SIGNAL, "samples": batch}
            await socket.send(json.dumps({"id": 1, "method": "sensor.samples", "params": params}))
            error = json.loads(await socket.recv()).get("error")
            if error and "not consented" not in error:
                sys.exit(error)
            # Only after the answer: a batch that got none is sent again, and counts once.
            # Readings from before consent are dropped.
            del unsent[: len(batch)]
        await asyncio.sleep(PAUSE_SECONDS)


async def main(link):
    reader = threading.Thread(target=read_sensor, daemon=True)
    reader.start()
    while True:
        try:
            async with websockets.connect(link.replace("http", "ws", 1)) as socket:
                return await send(socket, reader)
        except (OSError, asyncio.TimeoutError, websockets.ConnectionClosed, websockets.InvalidMessage):
            await asyncio.sleep(0.5)  # The studio has not started yet, or the connection broke.
        except websockets.InvalidHandshake as refusal:
            sys.exit(f"The studio refused the link ({refusal}). Check that it is whole.")


asyncio.run(main(sys.argv[1]))
