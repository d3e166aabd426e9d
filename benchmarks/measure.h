// Time, memory and tables, for the benchmarks that compare whole algorithms.

#ifndef MST_BENCHMARKS_MEASURE_H_
#define MST_BENCHMARKS_MEASURE_H_

#include <functional>
#include <string>
#include <vector>

namespace mst::measure {

// The best of `runs` runs. The first pays for memory that is new to the
// process.
double Milliseconds(const std::function<void()>& work, int runs = 7);

// The same for each of `works`. They take turns, so that a slow spell of the
// machine hits them alike.
std::vector<double> Race(const std::vector<std::function<void()>>& works,
                         int rounds = 7);

// The time that `work` would take with a core for each of its threads: that of
// its serial parts, and of the busiest thread in each parallel stage. A model,
// since the tasks really run one after another: they share no memory bus, and
// no thread has to start.
struct CriticalPath {
  double milliseconds() const { return serial + parallel; }

  double serial;
  double parallel;
};
CriticalPath MeasureCriticalPath(const std::function<void()>& work,
                                 int runs = 5);

// How far `work` raises the resident memory of the process. Linux only.
double PeakBytes(const std::function<void()>& work);

// Ends the program with `what` unless `holds`.
void Require(bool holds, const std::string& what);

// With three significant digits or more, and no exponent.
std::string Figure(double value);

// Markdown, on standard output.
void PrintHeader(const std::string& title,
                 const std::vector<std::string>& cells);
void PrintRow(const std::vector<std::string>& cells);

struct Table {
  const char* name;
  void (*print)();
};

// Prints the tables named in `arguments`, or all. Returns the exit status.
int RunTables(const std::vector<Table>& tables,
              const std::vector<std::string>& arguments);

}  // namespace mst::measure

#endif  // MST_BENCHMARKS_MEASURE_H_
