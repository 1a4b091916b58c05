#include "cli/figures.h"

#include "base/blocks.h"
#include "base/world.h"
#include "formats/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* Finds the executable as the shell did, and follows symbolic links. */
static bool find_executable(const char *program, char real[PATH_MAX])
{
    if (strchr(program, '/'))
        return realpath(program, real) != NULL;
    for (const char *entry = getenv("PATH"); entry;) {
        const int width = (int)strcspn(entry, ":"); /* an empty entry is the current folder */
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%.*s%s/%s", width, entry, width > 0 ? "" : ".", program);
        if (is_regular_file(path) && access(path, X_OK) == 0)
            return realpath(path, real) != NULL;
        entry = entry[width] ? entry + width + 1 : NULL;
    }
    return false;
}

static bool find_script(const char *program, const char *script, char path[2 * PATH_MAX])
{
    char executable[PATH_MAX];
    const char *share = getenv("MDLAB_SHARE"); /* from `mdlab run`, for a program built elsewhere */
    if (share) {
        snprintf(path, 2 * (size_t)PATH_MAX, "%s/plots/%s", share, script);
    } else if (find_executable(program, executable)) {
        *strrchr(executable, '/') = '\0';
        snprintf(path, 2 * (size_t)PATH_MAX, "%s/../share/mdlab/plots/%s", executable, script);
    }
    return is_regular_file(path);
}

static pid_t publisher;
static int line_to_publisher = -1, publisher_status;
static char scratch[PATH_MAX];

static output_file tables[7];
static int table_count;

/* The script gives up, and unlocks the folder, if its input ends before a whole line has come. */
static void dismiss_publisher(void)
{
    close(line_to_publisher);
    line_to_publisher = -1;
    while (publisher > 0 && waitpid(publisher, &publisher_status, 0) < 0 && errno == EINTR)
        continue;
    publisher = 0;
}

/* The folder is an argument of its own, so no shell reads it as a command. */
static bool start_publisher(const char *program, const char *script, const char *folder,
                            problem *found)
{
    char path[2 * PATH_MAX] = "";
    int ends[2];
    if (!find_script(program, script, path))
        return problem_set(found, "cannot find ../share/mdlab/plots/%s from this program", script);
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0 ||
        fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 || (publisher = fork()) < 0)
        return problem_set(found, "cannot start %s: %s", script, strerror(errno));
    if (publisher == 0) {
        dup2(ends[1], STDIN_FILENO);
        dup2(ends[1], STDOUT_FILENO);
        execl("/bin/sh", "sh", path, folder, (char *)NULL);
        _exit(EXIT_RUN_FAILED);
    }
    close(ends[1]);
    line_to_publisher = ends[0];
    atexit(dismiss_publisher);
    return true;
}

/* Collective. If rank 0's script has failed, it has also given the reason. */
static void end_if_publisher_failed(void)
{
    int status = WIFEXITED(publisher_status) ? WEXITSTATUS(publisher_status) : EXIT_RUN_FAILED;
    if (world_size() > 1) /* the oscillator never starts MPI */
        status = (int)world_max(status);
    if (status != 0) {
        world_stop();
        exit(status);
    }
}

const char *figures_open(const char *program, const char *script, const char *folder)
{
    problem found = {""};
    if (world_rank() == 0 && start_publisher(program, script, folder, &found)) {
        char *end = scratch;
        while (end < scratch + PATH_MAX - 1 && read(line_to_publisher, end, 1) == 1 && *end != '\n')
            end++;
        if (*end != '\n')
            dismiss_publisher();
        *end = '\0';
    }
    fail_if_any(EXIT_RUN_FAILED, &found);
    end_if_publisher_failed();
    return scratch;
}

FILE *figures_table(const char *name, const char *header)
{
    static char paths[COUNT_OF(tables)][PATH_MAX]; /* an output_file keeps no copy */
    if (table_count == COUNT_OF(tables))
        fail_alone("too many tables are open");
    if (snprintf(paths[table_count], PATH_MAX, "%s/%s.csv", scratch, name) >= PATH_MAX)
        fail_alone("the path of TMPDIR is too long");
    tables[table_count] = output_begin(paths[table_count]);
    if (world_rank() == 0)
        fputs(header, tables[table_count].stream);
    return tables[table_count++].stream;
}

void figures_publish(void)
{
    while (table_count > 0)
        output_end(&tables[--table_count]);
    if (world_rank() == 0 && write(line_to_publisher, "\n", 1) != 1)
        fail_alone("the script that draws the figures has ended");
    dismiss_publisher();
    end_if_publisher_failed();
}
