/* Tidying up the files that are still being written, at a failure or a signal. */
#include "formats/output_file.h"

#include "base/blocks.h"
#include "base/world.h"
#include "ledger/ledger.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static unfinished_file files[8];
static bool is_writer;
static volatile sig_atomic_t puts_off, is_asked;

/* A signal's handler may not use stdio. */
static bool tell(const char *text)
{
    return write(STDERR_FILENO, text, strlen(text)) >= 0;
}

/* Closing a file stops stdio from adding the rest of its buffer as the program exits. */
static void tidy_up(void)
{
    for (unfinished_file *file = files; file < files + COUNT_OF(files); file++) {
        if (!file->is_open)
            continue;
        file->is_open = false;
        if (file->whole_bytes == 0 || ftruncate(file->descriptor, (off_t)file->whole_bytes) != 0)
            unlink(file->name.text);
        else if (tell("What was written so far is kept in ") && tell(file->name.text))
            tell("\n");
        close(file->descriptor);
    }
}

void put_off_stopping(bool is_wanted)
{
    puts_off = is_wanted;
}

bool was_asked_to_stop(void)
{
    return is_asked;
}

static void end_by_signal(int number)
{
    is_asked = true;
    if (puts_off && number != SIGHUP)
        return;
    if (!is_writer) /* a launcher kills all ranks as soon as one has ended */
        pause_for(500);
    tidy_up();
    signal(number, SIG_DFL);
    raise(number);
}

void unfinished_watch(void)
{
    static bool is_watching;
    is_writer = world_rank() == 0;
    if (is_watching || (is_simulated() && !is_writer)) /* simulated ranks share one process */
        return;
    is_watching = atexit(tidy_up) == 0;
    fail_set_tidying(tidy_up);
    signal(SIGXFSZ, SIG_IGN); /* a quota is then a write error like any other */
    const int endings[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_flags = SA_RESTART}, former;
    action.sa_handler = end_by_signal;
    sigfillset(&action.sa_mask);
    /* A job in the background is started deaf to Ctrl-C, and stays so. */
    for (int i = 0; i < COUNT_OF(endings); i++)
        if (sigaction(endings[i], NULL, &former) == 0 && former.sa_handler != SIG_IGN)
            sigaction(endings[i], &action, NULL);
}

unfinished_file *unfinished_add(const file_name *name, const file_name *target, int descriptor)
{
    unfinished_watch();
    unfinished_file *file = files;
    while (file->is_open)
        if (++file == files + COUNT_OF(files))
            fail_alone("too many files are being written at once");
    *file = (unfinished_file){*name, *target, .descriptor = descriptor};
    file->is_open = true; /* last, as a signal may come at any time */
    return file;
}
