#include "formats/output_file.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

/* Temporary files to remove if the program ends early. */
static const char *volatile unfinished[8];

static void remove_unfinished(void)
{
    for (int i = 0; i < COUNT_OF(unfinished); i++)
        if (unfinished[i])
            unlink(unfinished[i]);
}

static void end_by_signal(int number)
{
    remove_unfinished();
    signal(number, SIG_DFL);
    raise(number);
}

static void replace_unfinished(const char *old, const char *new)
{
    static bool is_watching;
    if (!is_watching) {
        is_watching = atexit(remove_unfinished) == 0;
        signal(SIGXFSZ, SIG_IGN); /* a quota is then a write error like any other */
        const int endings[] = {SIGINT, SIGTERM};
        for (int i = 0; i < COUNT_OF(endings); i++)
            if (signal(endings[i], end_by_signal) == SIG_IGN)
                signal(endings[i], SIG_IGN);
    }
    for (int i = 0; i < COUNT_OF(unfinished); i++)
        if (unfinished[i] == old) {
            unfinished[i] = new;
            return;
        }
}

bool is_regular_file(const char *path)
{
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISREG(facts.st_mode);
}

/* Such as /dev/stdout, whatever the shell has connected it to. */
static bool is_device_or_pipe(const char *path)
{
    struct stat facts;
    return stat(path, &facts) == 0 && !S_ISDIR(facts.st_mode) &&
           (!S_ISREG(facts.st_mode) || !strncmp(path, "/dev/std", 8) ||
            !strncmp(path, "/dev/fd/", 8));
}

static char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    char *folder = memory_copy_text(slash ? path : ".");
    if (slash)
        folder[slash - path + 1] = '\0';
    return folder;
}

/* The same for all spellings of one file, whether or not it exists yet. */
static char *resolve(const char *path)
{
    char real[PATH_MAX], joined[2 * PATH_MAX];
    if (realpath(path, real))
        return memory_copy_text(real);
    char *folder = folder_of(path);
    const char *slash = strrchr(path, '/');
    const bool has_folder = realpath(folder, real) != NULL;
    if (has_folder)
        snprintf(joined, sizeof joined, "%s/%s", real, slash ? slash + 1 : path);
    memory_free(folder);
    return memory_copy_text(has_folder ? joined : path);
}

static FILE *open_temporary(output_file *file)
{
    const mode_t mask = umask(0);
    umask(mask);
    struct stat old = {.st_mode = 0666 & ~mask};
    if (stat(file->target, &old) == 0 && S_ISDIR(old.st_mode)) {
        errno = EISDIR;
        return NULL;
    }
    if (access(file->target, W_OK) != 0 && errno != ENOENT)
        return NULL;

    file->temporary = folder_of(file->target);
    const size_t length = strlen(file->temporary);
    static const char name[] = ".mdlab-XXXXXX";
    RESERVE(file->temporary, (int64_t)(length + sizeof name));
    memcpy(file->temporary + length, name, sizeof name);
    const int descriptor = mkstemp(file->temporary);
    if (descriptor < 0)
        return NULL;
    replace_unfinished(NULL, file->temporary);
    fchmod(descriptor, old.st_mode & 0777);
    return fdopen(descriptor, "w");
}

static void forget(output_file *file)
{
    if (file->temporary)
        replace_unfinished(file->temporary, NULL);
    memory_free(file->temporary);
    memory_free(file->target);
    *file = (output_file){0};
}

static bool cannot_write(const char *path, problem *found)
{
    return problem_set(found, "cannot write %s: %s", path, strerror(errno));
}

bool output_open(output_file *file, const char *path, problem *found)
{
    *file = (output_file){.path = path, .target = resolve(path)};
    file->stream = is_device_or_pipe(path) ? fopen(path, "a") : open_temporary(file);
    if (file->stream)
        return true;
    cannot_write(path, found);
    forget(file);
    return false;
}

static bool is_flushed(FILE *stream)
{
    return fflush(stream) == 0 && !ferror(stream);
}

bool output_close(output_file *file, problem *found)
{
    bool is_whole = is_flushed(file->stream) || cannot_write(file->path, found);
    is_whole &= fclose(file->stream) == 0 || cannot_write(file->path, found);
    if (file->temporary && is_whole)
        is_whole = rename(file->temporary, file->target) == 0 || cannot_write(file->path, found);
    if (file->temporary && !is_whole)
        unlink(file->temporary);
    forget(file);
    return is_whole;
}

bool output_can_write(const char *path, problem *found)
{
    if (is_device_or_pipe(path)) /* opening a pipe just to look would end its reader's input */
        return access(path, W_OK) == 0 || cannot_write(path, found);
    output_file trial;
    if (!output_open(&trial, path, found))
        return false;
    fputc('\n', trial.stream);
    const bool has_room = is_flushed(trial.stream) || cannot_write(path, found);
    fclose(trial.stream);
    if (trial.temporary)
        unlink(trial.temporary);
    forget(&trial);
    return has_room;
}

void output_check(const char *path)
{
    if (!path)
        return;
    problem found = {""};
    if (world_rank() == 0)
        output_can_write(path, &found);
    fail_if_any(EXIT_BAD_INPUT, &found);
}

output_file output_begin(const char *path)
{
    output_file file = {0};
    problem found = {""};
    if (world_rank() == 0)
        output_open(&file, path, &found);
    fail_if_any(EXIT_RUN_FAILED, &found);
    return file;
}

void output_flush(const output_file *file)
{
    problem found = {""};
    if (file->stream && !is_flushed(file->stream))
        cannot_write(file->path, &found);
    fail_if_any(EXIT_RUN_FAILED, &found);
}

void output_end(output_file *file)
{
    problem found = {""};
    if (file->stream)
        output_close(file, &found);
    fail_if_any(EXIT_RUN_FAILED, &found);
}

static bool are_one_file(const char *first, const char *second)
{
    if (!first || !second || is_device_or_pipe(first))
        return false;
    char *a = resolve(first), *b = resolve(second);
    const bool are_equal = strcmp(a, b) == 0;
    memory_free(a);
    memory_free(b);
    return are_equal;
}

void output_check_distinct(const named_file *files, int count)
{
    problem found = {""};
    for (int i = 0; i < count && world_rank() == 0; i++)
        for (int j = 0; j < i; j++)
            if (are_one_file(files[j].path, files[i].path))
                problem_set(&found, "%s and %s both name %s; one would overwrite the other",
                            files[j].option, files[i].option, files[i].path);
    fail_if_any(EXIT_BAD_INPUT, &found);
}

int output_lock(const char *path)
{
    char *target = resolve(path), *folder = folder_of(target);
    const int lock = open(folder, O_RDONLY);
    if (lock >= 0)
        flock(lock, LOCK_EX);
    memory_free(folder);
    memory_free(target);
    return lock;
}

void output_unlock(int lock)
{
    if (lock >= 0)
        close(lock);
}
