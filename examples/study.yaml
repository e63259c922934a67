# Copy this file to studies/ in the studio's workspace, and open the Study page.
format: edrl-study
formatVersion: 1
title: How does it feel to play?
consent: >
  You will play a few short levels, and then mark how you felt while you watch each one again.


  We store your answers, your controls, your marks and the readings of any sensor that you wear,
  under a number and without your name. You may skip any question, and stop at any time.
questions:
  - id: age
    text: How old are you?
    choices: [18 to 24, 25 to 34, 35 to 49, 50 or older]
  - id: gaming
    text: How often do you play games?
    choices: [Never, Monthly, Weekly, Daily]
  - id: hearing
    text: Is there anything that we should know about your hearing?
baseline: 30 # Seconds of rest before the first level.
levels:
  - file: manor.json # A design, by its path from the workspace.
    sounds: [ranked, random, none]
