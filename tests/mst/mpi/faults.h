// Makes MPI calls fail, through the PMPI profiling interface.

#ifndef MST_TESTS_MST_MPI_FAULTS_H_
#define MST_TESTS_MST_MPI_FAULTS_H_

namespace mst::testing {

struct Fault {
  // The number of the call that returns MPI_ERR_INTERN, from 0; or none.
  int call = -1;

  // Whether that call does its work first. If it then is the wait for data, it
  // leaves all bits of the data set, which as a count is more than any memory.
  bool after_work = false;

  // Whether all later calls fail as well.
  bool lasting = false;
};

struct FaultReport {
  int num_calls = 0;
  const char* failed_call = nullptr;  // The name of the first.
  int open_requests = 0;
  int open_communicators = 0;
};

// On this rank, for the calls between the two.
void StartFault(const Fault& fault);
FaultReport EndFault();

}  // namespace mst::testing

#endif  // MST_TESTS_MST_MPI_FAULTS_H_
