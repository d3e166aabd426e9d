// This project has a folder oracle/ too, and the two do not collide.

#ifndef CONSUMER_ORACLE_ORACLES_H_
#define CONSUMER_ORACLE_ORACLES_H_

inline constexpr char kProphecy[] = "forest edges: ";

#endif  // CONSUMER_ORACLE_ORACLES_H_
