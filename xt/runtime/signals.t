# The wait for infocmp, in the cases that need C. See also t/both/signals.t and xt/runtime/signal-*.t.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files qw(scratch_directory write_file);
use Libtermcap;
use Oracles  qw(compile_c);
use Programs qw(our_perl run);
use Test::More;

delete @ENV{qw(COLUMNS TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};

my %MOCK = map { $_ => compile_c( "xt/mocks/$_.c", qw(-shared -fPIC -pthread -ldl) ) }
  qw(blocking-fork library-thread quiet-heap sleeping-waitpid);
my $client = compile_c( 'xt/c/signals.c', '-pthread', Libtermcap::flags() );

# A shell command that prints a compiled entry with only a name and 8 columns.
my $PRINT_ENTRY = 'echo hex:' . unpack 'H*', pack 'v6 Z2 v', oct 432, 2, 0, 1, 0, 0, 't', 8;

# Returns a command's output and wait status. The shell script $infocmp replaces infocmp, and $mocks is a
# space-separated list of mocks to preload. If the command hangs, timeout(1) exits with 124.
sub outcome {
    my ( $infocmp, $mocks, @command ) = @_;
    my $directory = scratch_directory();
    chmod 0755, write_file( "$directory/infocmp", "#!/bin/sh\n$infocmp\n" );
    return [
        run( qw(timeout 60 env), "PATH=$directory:$ENV{PATH}", "LD_PRELOAD=@MOCK{ split q{ }, $mocks }", @command ) ];
}

# This infocmp closes its output but keeps running, so the search has to kill and reap it.
my $PRINT_AND_HANG = "$PRINT_ENTRY; exec sleep 600 >&-";

for my $class (qw(Term::Cap Term::Cap::Terminfo)) {
    my @perl = ( our_perl(), qw(-It/lib -MWaiting=columns -e) );
    subtest $class => sub {
        is_deeply outcome( 'exit', 'library-thread', @perl, <<'END', $class ), [ 200, 0 ],
$SIG{CHLD} = sub { };
print scalar grep { columns(@ARGV) =~ /find a valid|No terminfo entry/ } 1 .. 200;
END
          "$class survives 200 failed searches with a CHLD handler and a C library's thread";
        my $with_handler = '$SIG{CHLD} = sub { }; print columns(@ARGV)';
        is_deeply outcome( $PRINT_ENTRY, 'library-thread blocking-fork', @perl, $with_handler, $class ), [ 8, 0 ],
          "$class loads the entry with a CHLD handler, a C library's thread and a fork that blocks signals";
        is_deeply outcome( $PRINT_AND_HANG, 'sleeping-waitpid', @perl, <<'END', $class ), [ 8, 0 ],
$SIG{CHLD} = 'IGNORE';
pipe my $reader, my $writer;
fork or close $writer, <$reader>, exit;
print columns(@ARGV);
END
          "$class loads the entry when SIGCHLD is ignored and the script has another child";
        is_deeply outcome( $PRINT_AND_HANG, 'quiet-heap', @perl, 'print columns(@ARGV)', $class ), [ 8, 0 ],
          "$class does not allocate or free memory while infocmp runs";
    };
}

subtest libtermcap => sub {
    is_deeply outcome( $PRINT_ENTRY, q{}, $client, qw(atfork our-own) ), [ 8, 0 ],
      'tgetent does not deadlock when the caller holds a lock that a pthread_atfork handler takes';
    is_deeply outcome( $PRINT_AND_HANG, 'sleeping-waitpid', $client, qw(ignore our-own) ), [ 8, 0 ],
      'tgetent loads the entry when SIGCHLD is ignored and the program has another child';
    is_deeply outcome( "sleep 0.3; $PRINT_ENTRY", q{}, $client, qw(timer our-own) ), [ 8, 0 ],
      'tgetent keeps waiting for infocmp when a timer signal interrupts the wait';
    is_deeply outcome( 'exec sleep 600', q{}, $client, qw(timer our-own) ), [ 0, 0 ],
      'tgetent still times out when a timer signal keeps interrupting the wait for infocmp';
};

done_testing;
