<?xml version="1.0" encoding="UTF-8"?>
<!-- Two levels, with some of all that Foothold does not model. -->
<Levels world="café">
  <Level1 author="nobody">
    <Description>
      <Line value="Up &amp; over" />
      <Line value="together" />
    </Description>
    <Tips>
      <Tip message="Look" tip="up" X="300" Y="700" radius="60" />
    </Tips>
    <BallStartingPosition X="136" Y="712" />
    <SquareStartingPosition X="296" Y="696" />
    <Collectibles>
      <Collectible X="300" Y="200" sparkle="yes" />
      <Collectible X="1160" Y="728" />
    </Collectibles>
    <GreenObstacles>
      <Obstacle width="64" height="32" X="600" Y="600" centered="true" note="kept" />
    </GreenObstacles>
    <BlackObstacles>
      <!-- the tunnel -->
      <Obstacle width="336" height="32" X="904" Y="664" centered="false" />
    </BlackObstacles>
    <YellowObstacles />
    <GreenElevators />
    <OrangeElevators>
      <Elevator width="96" height="32" startX="904" startY="200" endX="776" endY="200" collNeeded="2" repeatMov="True" direction="Horizontal-Left" />
    </OrangeElevators>
    <TimeLimit value="90" />
    <HighScores>
      <HighScore name="No Name" value="999" />
    </HighScores>
  </Level1>
  <Notes>Between the levels</Notes>
  <Level2>
    <BallStartingPosition X="-5000" Y="-5000" />
    <SquareStartingPosition X="296" Y="696" />
    <Collectibles>
      <Collectible X="600" Y="100" />
    </Collectibles>
  </Level2>
</Levels>
