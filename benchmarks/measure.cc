#include "benchmarks/measure.h"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <limits>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "mst/base/parallel.h"

namespace mst::measure {
namespace {

double StatusBytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != field) continue;
  double kibibytes = 0;
  Require(static_cast<bool>(status >> kibibytes),
          "the kernel reports " + field);
  return 1024 * kibibytes;
}

}  // namespace

double Milliseconds(const std::function<void()>& work, int runs) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    work();
    const std::chrono::duration<double, std::milli> taken =
        std::chrono::steady_clock::now() - start;
    best = std::min(best, taken.count());
  }
  return best;
}

std::vector<double> Race(const std::vector<std::function<void()>>& works,
                         int rounds) {
  std::vector<double> best(works.size(),
                           std::numeric_limits<double>::infinity());
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < works.size(); ++i) {
      best[i] = std::min(best[i], Milliseconds(works[i], 1));
    }
  }
  return best;
}

CriticalPath MeasureCriticalPath(const std::function<void()>& work, int runs) {
  // Every run has the same tasks. Each counts with its best time, or the
  // longest of many would measure the machine's worst hiccup.
  struct Stage {
    std::size_t threads;
    std::vector<double> tasks;
  };
  std::vector<Stage> stages;
  CriticalPath path = {std::numeric_limits<double>::infinity(), 0};
  for (int run = 0; run < runs; ++run) {
    std::size_t next = 0;
    double in_tasks = 0;
    const auto run_stage = [&](std::size_t threads, std::size_t count,
                               absl::FunctionRef<void(std::size_t)> task) {
      if (run == 0) stages.push_back({threads, std::vector<double>(count)});
      Require(next < stages.size() && stages[next].tasks.size() == count,
              "every run has the same stages");
      std::vector<double>& best = stages[next++].tasks;
      for (std::size_t i = 0; i < count; ++i) {
        const double taken = Milliseconds([&] { task(i); }, 1);
        in_tasks += taken;
        best[i] = run == 0 ? taken : std::min(best[i], taken);
      }
    };
    const double total =
        Milliseconds([&] { internal::InterceptStages(run_stage, work); }, 1);
    path.serial = std::min(path.serial, total - in_tasks);
  }
  for (const Stage& stage : stages) {
    std::vector<double> busy(stage.threads);
    for (const double task : stage.tasks) {
      *std::min_element(busy.begin(), busy.end()) += task;
    }
    path.parallel += *std::max_element(busy.begin(), busy.end());
  }
  return path;
}

double PeakBytes(const std::function<void()>& work) {
#ifdef __GLIBC__
  malloc_trim(0);  // Or `work` could reuse freed memory unseen.
#endif
  std::ofstream("/proc/self/clear_refs") << "5";  // Resets the peak.
  const double before = StatusBytes("VmRSS:");
  work();
  return StatusBytes("VmHWM:") - before;
}

void Require(bool holds, const std::string& what) {
  if (holds) return;
  std::cerr << "it is not so that " << what << "\n";
  std::abort();
}

std::string Figure(double value) {
  const int decimals =
      static_cast<int>(value < 100) + static_cast<int>(value < 10);
  return absl::StrFormat("%.*f", decimals, value);
}

void PrintHeader(const std::string& title,
                 const std::vector<std::string>& cells) {
  std::cout << "\n" << title << "\n\n";
  PrintRow(cells);
  PrintRow(std::vector<std::string>(cells.size(), "---"));
}

void PrintRow(const std::vector<std::string>& cells) {
  std::cout << "| " << absl::StrJoin(cells, " | ") << " |" << std::endl;
}

int RunTables(const std::vector<Table>& tables,
              const std::vector<std::string>& arguments) {
  if (arguments.empty()) {
    for (const Table& table : tables) table.print();
  }
  for (const std::string& name : arguments) {
    const auto found = std::find_if(
        tables.begin(), tables.end(),
        [&name](const Table& table) { return table.name == name; });
    if (found == tables.end()) {
      std::cerr << "there is no table " << name << "; there are:";
      for (const Table& table : tables) std::cerr << " " << table.name;
      std::cerr << "\n";
      return 2;
    }
    found->print();
  }
  return 0;
}

}  // namespace mst::measure
