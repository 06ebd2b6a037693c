# infocmp as the last resort. Each case has one of its own.
use strict;
use warnings;
use lib 't/lib';

use File::Path qw(make_path);
use Files      qw(read_file scratch_file scratch_path write_file);
use Fixture    qw(compiled error_of load perl_output);
use POSIX      qw(WNOHANG mkfifo);
use Programs   qw(perl_command program);
use Test::More;
use Time::HiRes qw(time);

my $NAME  = 'our-own-terminal';
my $NONE  = q{Can't find a valid termcap file};
my $ENTRY = "echo '$NAME:co#9:'";
my $LOG   = scratch_path();
my $SLEEP = perl_command('sleep shift');

sub logged {
    return -e $LOG ? read_file($LOG) : 'not run';
}

# Returns the terminal's columns, or the croak, if infocmp is this shell script.
sub columns_with {
    my ( $commands, $name ) = @_;
    local $ENV{PATH} = program( infocmp => $commands );
    unlink $LOG;
    my $columns;
    my $error = error_of { $columns = load( $name // $NAME )->{_co} };
    return $columns // $error;
}

my $hex = unpack 'H*', compiled( $NAME, cols => 8 );

subtest 'what it is asked' => sub {
    is columns_with("echo \$1 >> $LOG; echo hex:$hex") . logged(), "8-0qxQ1\n", 'it is asked for the compiled entry';
    is columns_with("echo \$1 >> $LOG; [ \$1 = -CrT ] && printf '# a comment\\n$NAME|x:\\\\\\n :co#9:\\n'") . logged(),
      "9-0qxQ1\n-CrT\n",
      'and then for termcap text, which an old one gives';
    is columns_with( qq{printf %s "\$TERM" > $LOG}, '-x; $(echo) `echo`' ) . logged(), $NONE . '-x; $(echo) `echo`',
      'no shell sees the name';
    is columns_with( "echo > $LOG", $_ ) . logged(), "${NONE}not run", 'a name that is a path is not passed on'
      for 'a/b', "a\0b";
    local @ENV{qw(TERMINFO TERMINFO_DIRS HOME TERMCAP UNRELATED)} = qw(/one /two /three other:am: four);
    columns_with(qq{echo "\$TERM \$TERMINFO \$TERMINFO_DIRS \$HOME [\$TERMCAP\$UNRELATED] \$PATH/infocmp \$0" > $LOG});
    like logged(), qr{\A$NAME /one /two /three \[\] (\S+) \1\n\z}, 'it gets the variables that it needs, and no other';
    done_testing;
};

subtest 'several tc= names' => sub {
    local $ENV{TERMCAP} = "$NAME:tc=ours-old:tc=ours-none:tc=ours-new:";
    local $ENV{PATH}    = program( infocmp => <<"END" );
echo "\$TERM \$1" >> $LOG
case "\$TERM \$1" in 'ours-old -CrT') echo ours-old:li#5: ;; ours-new*) echo hex:$hex ;; esac
END
    unlink $LOG;
    is_deeply [ @{ load($NAME) }{qw(_li _co)} ], [ 5, 8 ], 'each gets its own answer';
    is_deeply [ sort split /\n/, logged() ],
      [ 'ours-new -0qxQ1', 'ours-none -0qxQ1', 'ours-none -CrT', 'ours-old -0qxQ1', 'ours-old -CrT' ],
      'and no question is asked twice';
    done_testing;
};

subtest 'its descriptors' => sub {
    local $ENV{PATH} = program( infocmp => qq{read line; echo noise >&2 && echo "$NAME:co#9\$line:"} );
    is perl_output( '-MTerm::Cap', '-e',
        <<'END', scratch_file("1\n"), $NAME ), "9 1\n", "it has neither the script's input nor its standard error";
open STDIN, '<', shift and open STDERR, '>&', \*STDOUT or die;
print Term::Cap->Tgetent( { TERM => shift, OSPEED => 1 } )->{_co}, ' ', <STDIN>;
END

    # Our socket then takes the place of a standard descriptor.
    for my $closed ( [0], [1], [2], [ 0, 1 ], [ 0, 2 ], [ 1, 2 ], [ 0, 1, 2 ] ) {
        is perl_output( '-MPOSIX', '-MTerm::Cap', '-e',
            <<'END', $NAME, @{$closed} ), 9, "it runs with (@{$closed}) closed";
my ( $name, $output ) = ( shift, POSIX::dup(1) );
POSIX::close($_) for @ARGV;
my $columns = Term::Cap->Tgetent( { TERM => $name, OSPEED => 1 } )->{_co};
POSIX::write( $output, $columns, length $columns );
END
    }
    done_testing;
};

subtest 'finding it' => sub {
    my ( $unable, $folder, $first, $later ) = map { scratch_path() } 1 .. 4;
    write_file( "$unable/infocmp", "#!/bin/sh\n$ENTRY\n" );
    make_path("$folder/infocmp");
    program( infocmp => "echo '$NAME:co#$_->[0]:'", $_->[1] ) for [ 1, $first ], [ 2, $later ];
    local $ENV{PATH} = join q{:}, scratch_path(), $unable, $folder, q{}, $first, $later;
    is load($NAME)->{_co}, 1, 'it is the first program of that name on PATH';
    chmod 0755, write_file( "$unable/infocmp", "#!/no/such/shell\n" );
    open my $other_child, '-|', $^X, '-e', 'exit 3' or die "Cannot run $^X: $!\n";
    readline $other_child;
    is error_of { load($NAME) }, $NONE, 'even if that cannot start';
    local $? = 0;
    close $other_child;
    is $? >> 8, 3, "and then no child of the script's is taken for it";
    done_testing;
};

subtest 'something else by that name' => sub {
    my %obstacles = (
        'an entry'       => sub { write_file( @_, compiled( $NAME, cols => 1 ) ) },
        'a corrupt file' => sub { write_file( @_, 'corrupt' ) },
        'a folder'       => sub { mkdir $_[0] },
        'a FIFO'         => sub { mkfifo( $_[0], oct 600 ) },
        'a device'       => sub { symlink '/dev/zero', $_[0] },
    );
    for my $kind ( sort keys %obstacles ) {
        local $ENV{TERMINFO} = scratch_path();
        make_path("$ENV{TERMINFO}/o");
        $obstacles{$kind}->("$ENV{TERMINFO}/o/$NAME") or die "Cannot make $kind: $!\n";
        like columns_with("echo > $LOG; $ENTRY") . logged(),
          $kind eq 'an entry' ? qr/\A1not run\z/ : qr/\A$NONE.*not run\z/, "$kind by that name: no process";

        local $ENV{TERMCAP} = "$ENV{TERMINFO}/o/$NAME";
        like error_of { load('no-such-terminal') }, qr/\A(?:$NONE|failed termcap lookup)/, "$kind as the termcap file";
    }
    done_testing;
};

# Should any of the rest hang, SIGALRM ends the test.
alarm 300;

sub of_size { my ($size) = @_; return perl_command(qq{print substr 'hex:$hex' . "\\n" x $size, 0, $size}) }

subtest 'its output' => sub {
    is columns_with( of_size( 2**20 ) ), 8, 'it may print 1 MiB';
    like columns_with( of_size( 2**20 + 1 ) . "; exec $SLEEP 600" ), qr/exceeds the limit of 1 MiB/,
      'and at one byte more is not waited for';
    is columns_with("$ENTRY; exec $SLEEP 600 >&-"), 9, 'nor is it once its output has ended';
    is columns_with("$ENTRY; $SLEEP 7 &"), 9, 'or once it has ended, though another process holds its output open';
    local $? = 0;
    is waitpid( -1, WNOHANG ), -1, 'no child is left, running or not';
    done_testing;
};

subtest 'its time' => sub {

    # It would answer the second question after seven seconds, when the time for both is long up.
    my $start = time;
    is columns_with("[ \$1 = -CrT ] || exec $SLEEP 3; $SLEEP 4; $ENTRY"), $NONE, 'a slow one is given up';
    cmp_ok time - $start, '>=', 4.9, 'after five seconds';
    done_testing;
};

alarm 0;

done_testing;
