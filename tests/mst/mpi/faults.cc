#include "tests/mst/mpi/faults.h"

#include <mpi.h>

#include <algorithm>

#include "absl/types/span.h"

namespace mst::testing {
namespace {

Fault current;
FaultReport report;
absl::Span<char> arriving;

bool NextCallFails() {
  return report.num_calls == current.call ||
         (current.lasting && report.num_calls > current.call);
}

template <typename Call>
int Intercept(const char* name, Call call) {
  const bool fails = NextCallFails();
  ++report.num_calls;
  if (!fails) return call();
  if (report.failed_call == nullptr) report.failed_call = name;
  if (current.after_work) call();
  return MPI_ERR_INTERN;
}

// For a call that starts a request, which fills `bytes` at `data`.
template <typename Call>
int InterceptStart(const char* name, void* data, int bytes, Call call) {
  return Intercept(name, [&] {
    ++report.open_requests;
    arriving = absl::MakeSpan(static_cast<char*>(data), bytes);
    return call();
  });
}

}  // namespace

void StartFault(const Fault& fault) {
  current = fault;
  report = {};
}

FaultReport EndFault() {
  current = {};
  return report;
}

// With C linkage these are MPI's functions, whatever the namespace.
extern "C" {

int MPI_Initialized(int* flag) {
  return Intercept(__func__, [&] { return PMPI_Initialized(flag); });
}

int MPI_Finalized(int* flag) {
  return Intercept(__func__, [&] { return PMPI_Finalized(flag); });
}

int MPI_Comm_test_inter(MPI_Comm comm, int* flag) {
  return Intercept(__func__, [&] { return PMPI_Comm_test_inter(comm, flag); });
}

int MPI_Comm_rank(MPI_Comm comm, int* rank) {
  return Intercept(__func__, [&] { return PMPI_Comm_rank(comm, rank); });
}

int MPI_Comm_size(MPI_Comm comm, int* size) {
  return Intercept(__func__, [&] { return PMPI_Comm_size(comm, size); });
}

int MPI_Comm_idup(MPI_Comm comm, MPI_Comm* newcomm, MPI_Request* request) {
  return InterceptStart(__func__, nullptr, 0, [&] {
    ++report.open_communicators;
    return PMPI_Comm_idup(comm, newcomm, request);
  });
}

int MPI_Comm_free(MPI_Comm* comm) {
  return Intercept(__func__, [&] {
    --report.open_communicators;
    return PMPI_Comm_free(comm);
  });
}

int MPI_Iallreduce(const void* sendbuf, void* recvbuf, int count,
                   MPI_Datatype datatype, MPI_Op op, MPI_Comm comm,
                   MPI_Request* request) {
  const int bytes = datatype == MPI_BYTE ? count : 8 * count;
  return InterceptStart(__func__, recvbuf, bytes, [&] {
    return PMPI_Iallreduce(sendbuf, recvbuf, count, datatype, op, comm,
                           request);
  });
}

int MPI_Iscan(const void* sendbuf, void* recvbuf, int count,
              MPI_Datatype datatype, MPI_Op op, MPI_Comm comm,
              MPI_Request* request) {
  return InterceptStart(__func__, recvbuf, 8 * count, [&] {
    return PMPI_Iscan(sendbuf, recvbuf, count, datatype, op, comm, request);
  });
}

int MPI_Ibcast(void* buffer, int count, MPI_Datatype datatype, int root,
               MPI_Comm comm, MPI_Request* request) {
  return InterceptStart(__func__, buffer, count, [&] {
    return PMPI_Ibcast(buffer, count, datatype, root, comm, request);
  });
}

int MPI_Ialltoallv(const void* sendbuf, const int sendcounts[],
                   const int sdispls[], MPI_Datatype sendtype, void* recvbuf,
                   const int recvcounts[], const int rdispls[],
                   MPI_Datatype recvtype, MPI_Comm comm, MPI_Request* request) {
  return InterceptStart(__func__, recvbuf, recvcounts[0], [&] {
    return PMPI_Ialltoallv(sendbuf, sendcounts, sdispls, sendtype, recvbuf,
                           recvcounts, rdispls, recvtype, comm, request);
  });
}

int MPI_Isend(const void* buf, int count, MPI_Datatype datatype, int dest,
              int tag, MPI_Comm comm, MPI_Request* request) {
  return InterceptStart(__func__, nullptr, 0, [&] {
    return PMPI_Isend(buf, count, datatype, dest, tag, comm, request);
  });
}

int MPI_Irecv(void* buf, int count, MPI_Datatype datatype, int source, int tag,
              MPI_Comm comm, MPI_Request* request) {
  return InterceptStart(__func__, buf, count, [&] {
    return PMPI_Irecv(buf, count, datatype, source, tag, comm, request);
  });
}

int MPI_Wait(MPI_Request* request, MPI_Status* status) {
  const bool spoils = NextCallFails();
  return Intercept(__func__, [&] {
    --report.open_requests;
    const int code = PMPI_Wait(request, status);
    if (spoils) std::fill(arriving.begin(), arriving.end(), '\xFF');
    return code;
  });
}

}  // extern "C"

}  // namespace mst::testing
