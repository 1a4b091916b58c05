/* Noticing a launch that went wrong. Under a launcher that does not speak to this MPI, each of P
 * processes believes that it is alone, and the job prints P plausible one-rank results. */
#include "ledger/defs.h"

#include <fcntl.h>
#include <unistd.h>

#ifdef OPEN_MPI
#define SLURM_PLUGIN "pmix"
#else
#define SLURM_PLUGIN "pmi2"
#endif

double environment_number(const char *name)
{
    const char *text = getenv(name);
    return text ? strtod(text, NULL) : 0;
}

/* Ends every process but the first, so that the message is printed once. */
static void leave_unless_first(const char *rank_variable)
{
    if (environment_number(rank_variable) <= 0)
        return;
    sleep(1); /* the launcher may kill everyone at the first exit: let process 0 speak */
    world_stop();
    exit(EXIT_BAD_INPUT);
}

/* Returns whether this launcher was asked for the one rank that there is. */
static bool check_mpiexec(const char *name, const char *size_variable, const char *rank_variable)
{
    const double started = environment_number(size_variable);
    if (started <= 1)
        return started == 1;
    leave_unless_first(rank_variable);
    fail(EXIT_BAD_INPUT,
         "%s started %.0f separate one-rank jobs, because this program was built with "
         "another MPI; `mdlab run -n %.0f ...` picks the launcher that matches, and if that is "
         "what you typed, `mdlab doctor` looks for a pair that works",
         name, started, started);
}

/* A command typed into `srun -n 4 --pty bash` inherits a step of four tasks, yet runs once. The
 * tasks of an srun typed there inherit SLURM_PTY_PORT too, but they have no terminal. */
static bool is_typed_into_slurm_shell(void)
{
    if (!getenv("SLURM_PTY_PORT") || environment_number("SLURM_TASK_PID") == getpid())
        return false;
    const int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK);
    if (terminal < 0)
        return false;
    close(terminal);
    return true;
}

/* SLURM_NTASKS would not do: it is set for the lone commands of a batch script too. */
static void check_srun(void)
{
    const double started = environment_number("SLURM_STEP_NUM_TASKS");
    if (started <= 1 || is_typed_into_slurm_shell())
        return;
    leave_unless_first("SLURM_PROCID");
    fail(EXIT_BAD_INPUT,
         "srun started %.0f separate one-rank jobs, because it did not connect them to MPI; "
         "inside sbatch or salloc, use `mdlab run -n %.0f ...` without srun, or try "
         "`srun --mpi=" SLURM_PLUGIN "`. If one rank is what you want, use `mdlab run -n 1 ...`",
         started, started);
}

void launcher_refuse_separate_jobs(void)
{
    const bool by_open_mpi =
        check_mpiexec("Open MPI's launcher", "OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK");
    const bool by_mpich = check_mpiexec("MPICH's launcher", "PMI_SIZE", "PMI_RANK");
    /* Under `mpiexec -n 1`, the step is that of mpiexec's own daemons, or of the shell above. */
    if (!by_open_mpi && !by_mpich)
        check_srun();
}
