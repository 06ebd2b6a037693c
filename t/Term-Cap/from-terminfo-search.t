# Where Tgetent looks for terminfo.
use strict;
use warnings;
use lib 't/lib';

use File::Path   qw(make_path);
use MIME::Base64 qw(encode_base64);
use POSIX        qw(mkfifo);
use Fixture qw(compiled error_of load scratch terminfo_folder write_file);
use Term::Cap::Terminfo;
use Test::More;

my $NAME = 'our-own-terminal';
my $NONE = q{Can't find a valid termcap file};

sub entry { my ($columns) = @_; return compiled( "$NAME|a test", cols => $columns ) }
sub columns { return load($NAME)->{_co} }

{
    local $ENV{TERMINFO_DIRS} = join q{:}, scratch(), q{}, map { terminfo_folder( $NAME, entry($_) ) } 3, 4;
    is columns(), 3, 'TERMINFO_DIRS, in order';
    local $ENV{HOME} = scratch();
    terminfo_folder( $NAME, entry(2), "$ENV{HOME}/.terminfo" );
    is columns(), 2, '~/.terminfo comes before that';
    local $ENV{TERMINFO} = terminfo_folder( $NAME, entry(1) );
    is columns(), 1, 'and TERMINFO first';

    my $base64 = encode_base64( entry(0x3eff) . "\0" x ( length( entry(1) ) % 2 ), q{} );
    for ( [ 5, 'hex:' . unpack 'H*', entry(5) ], [ 0x3eff, "b64:$base64" ] ) {
        local $ENV{TERMINFO} = $_->[1];
        is columns(), $_->[0], 'TERMINFO can hold the entry: ' . substr $_->[1], 0, 3;
    }
    local $ENV{TERMINFO} = 'hex:' . unpack 'H*', compiled( 'another', cols => 5 );
    is columns(), 2, 'if it is for this terminal';

    my $wrapped = 'b64:' . join "\n\t", unpack '(a8)*', encode_base64( entry(9), q{} );
    for my $variable (qw(TERMINFO TERMINFO_DIRS)) {
        local @ENV{qw(HOME TERMINFO)} = ( scratch(), scratch() );
        local $ENV{$variable} = join q{:}, scratch(), terminfo_folder( $NAME, entry(8) ), $wrapped;
        is columns(), 8, "$variable is a list";
        local $ENV{$variable} = join q{:}, scratch(), $wrapped, terminfo_folder( $NAME, entry(8) );
        is columns(), 9, 'in which an item can be an entry, wrapped over lines';
    }

    local $ENV{TERMINFO} = terminfo_folder( $NAME, 'corrupt' );
    is columns(), 2, 'a corrupt entry is passed over';

    local $ENV{TERMPATH} = q{};
    write_file( "other:am:\n", "$ENV{HOME}/.termcap" );
    is columns(), 2, 'a ~/.termcap that lacks the terminal does not hide terminfo';
    {
        local ( $^W, $SIG{__WARN__} ) = ( 1, sub { die @_ } );    ## no critic (RequireCarping)
        is error_of { columns() }, 'no error', 'or warn under -w';
    }
    is error_of { load('no-such-terminal') }, 'failed termcap lookup on no-such-terminal', 'and the croak is the same';
    for my $variable (qw(TERMPATH TERMCAP)) {
        local $ENV{$variable} = "$ENV{HOME}/.termcap";
        is error_of { columns() }, "failed termcap lookup on $NAME", "a file that $variable names does";
    }
}
{
    local $ENV{TERMINFO} = scratch();
    write_file( entry(6), "$ENV{TERMINFO}/6f/$NAME" );
    is columns(), 6, 'a hexadecimal sub-folder';

    write_file( entry(7), "$ENV{TERMINFO}/o/other/inside" );
    is error_of { load($_) }, $NONE, 'a name is never a path' for 'other/inside', "../6f/$NAME", "$NAME\0", q{..};
}

# An infocmp of our own, which logs its TERM and then prints `$output` if it is given `$option`.
sub with_infocmp {
    my ( $option, $output, $name ) = @_;
    local $ENV{PATH} = scratch();
    my ( $log, $answer ) = ( scratch(), write_file($output) );
    chmod 0755, write_file( <<"END", "$ENV{PATH}/infocmp" );
#!/bin/sh
printf '%s\\n' "\$TERM" >> '$log'
echo 'not for the user' >&2
case "\$*" in *$option*) while IFS= read -r line; do printf '%s\\n' "\$line"; done < '$answer';; esac
END
    my $result = eval { load( $name // $NAME )->{_co} } // 'croak';
    open my $lines, '<', $log or return "$result, not run";
    chomp( my $term = <$lines> );
    close $lines or die "Cannot read $log: $!\n";
    return "$result, run for $term";
}

is with_infocmp( 'Q1', 'hex:' . unpack( 'H*', entry(8) ) . "\n" ), "8, run for $NAME", 'infocmp is the last resort';
is with_infocmp( '-C', "# from: a database\n$NAME|x:\\\n\t:co#9:\n" ), "9, run for $NAME", 'an old one gives termcap text';
is with_infocmp( '-C', q{}, '-x; $(echo) `echo`' ), 'croak, run for -x; $(echo) `echo`', 'no shell sees the name';
{
    local $SIG{CHLD} = 'IGNORE';
    is with_infocmp( '-C', "$NAME:co#9:\n" ), "9, run for $NAME", 'it does not matter who reaps it';
}
my %obstacles = (
    'an entry'       => sub { write_file( entry(1),  @_ ) },
    'a corrupt file' => sub { write_file( 'corrupt', @_ ) },
    'a folder'       => sub { mkdir $_[0] },
    'a FIFO'         => sub { mkfifo( $_[0], oct 600 ) },
    'a device'       => sub { symlink '/dev/zero', $_[0] },
);
for my $kind ( sort keys %obstacles ) {
    local $ENV{TERMINFO} = scratch();
    make_path("$ENV{TERMINFO}/o");
    $obstacles{$kind}->("$ENV{TERMINFO}/o/$NAME") or die "Cannot make $kind: $!\n";
    is with_infocmp( '-C', "$NAME:co#9:\n" ), ( $kind eq 'an entry' ? 1 : 'croak' ) . ', not run', "$kind by that name: no process";

    local $ENV{TERMCAP} = "$ENV{TERMINFO}/o/$NAME";
    like error_of { load('no-such-terminal') }, qr/\A(?:$NONE|failed termcap lookup)/, "$kind as the termcap file";
}

{
    # Should this hang, SIGALRM ends the test.
    local $ENV{PATH} = scratch();
    chmod 0755, write_file( "#!/bin/sh\nexec '$^X' -e 'sleep 600'\n", "$ENV{PATH}/infocmp" );
    alarm 300;
    is error_of { columns() }, $NONE, 'an infocmp that hangs is given up';
    alarm 0;
}

SKIP: {
    skip 'only root can change its ids', 4 if $>;
    local @ENV{qw(HOME TERMINFO TERMINFO_DIRS)} = ( scratch(), map { terminfo_folder( $NAME, entry(1) ) } 1, 2 );
    terminfo_folder( $NAME, entry(1), "$ENV{HOME}/.terminfo" );
    local $< = 65_534;
    skip 'this root cannot change its ids', 4 if !$<;
    is error_of { columns() }, $NONE, "a set-id process ignores its user's terminfo";
    like error_of { Term::Cap::Terminfo->new($NAME) }, qr/\ANo terminfo entry/, 'with either module';
    is with_infocmp( '-C', "$NAME:co#9:\n" ), 'croak, not run', 'and runs no infocmp';
    local $ENV{TERMPATH} = write_file("$NAME:co#2:\n");
    is columns(), 2, 'but reads termcap files, as core does';
}

done_testing;
