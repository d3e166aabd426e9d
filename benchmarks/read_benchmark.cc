// Prints the best time, in milliseconds, of reading a graph file into memory.

#include <iostream>

#include "benchmarks/measure.h"
#include "mst/io/read.h"

int main(int argc, char** argv) {
  namespace measure = mst::measure;
  measure::Require(argc == 2, "the one argument is a graph file");
  const auto read = [argv] {
    const absl::Status status = mst::io::ReadGraph(argv[1]).status();
    measure::Require(status.ok(), "the file can be read: " + status.ToString());
  };
  std::cout << measure::Milliseconds(read, 5) << "\n";
}
