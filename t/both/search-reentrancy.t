# A search must survive whatever a signal handler does while the search waits for infocmp.
# xt/runtime/valgrind.t runs this too.
use strict;
use warnings;
use lib 't/lib';

use Files       qw(scratch_path);
use Fixture     qw(compiled terminfo_directory);
use Hash::Util  qw(lock_keys);
use FakeInfocmp qw(infocmp signalling_infocmp);
use Test::More;
use Tie::Hash;
use Waiting qw($NAME columns);

my ( $hash, @arguments );

my %SEARCHES = (
    Tgetent => sub {
        @arguments = ( 'Term::Cap', $hash = { TERM => $NAME, OSPEED => 9600 } );
        return Term::Cap::Tgetent(@arguments)->{_co};
    },
    new => sub {
        @arguments = ( 'Term::Cap::Terminfo', $NAME );
        return Term::Cap::Terminfo::new(@arguments)->getnum('cols');
    },
);

# Runs `$search`, with a signal handler that calls `$action` during the wait. Returns the result or the error.
sub result_with {
    my ( $action, $search ) = @_;
    local %ENV = ( %ENV, PATH => signalling_infocmp( USR1 => my $mark = scratch_path() ) );
    local $SIG{USR1} = sub {
        return if -e $mark;
        $action->();
        my @junk = map { { junk => 'z' x $_ } } 1 .. 40;    # reuses memory that was just freed
        mkdir $mark;
    };
    return eval { $search->() } // $@;
}

# A search that wrongly switched to this directory midway would find 99 columns instead of 8, under either name.
my $other = scratch_path();
terminfo_directory( $_, compiled( $_, cols => 99 ), $other ) for $NAME, 'our-own';

my %HANDLER_ACTIONS = (
    'frees the hash and the arguments' => sub { undef $hash; @arguments = () },
    'changes the arguments'            => sub { $_                      = 'x' x 100 for @arguments },
    'grows the stack'                  => sub { my $count               = () = (0) x 200_000 },
    'changes %ENV' => sub { %ENV = ( TERMINFO => $other ) },    ## no critic (RequireLocalizedPunctuationVars)
);

subtest "a signal handler changes the search's inputs" => sub {
    for my $method ( sort keys %SEARCHES ) {
        is result_with( $HANDLER_ACTIONS{$_}, $SEARCHES{$method} ), 8,
          "$method loads the right entry if a signal handler $_"
          for sort keys %HANDLER_ACTIONS;
    }

    my $nearest = sub { Term::Cap::Terminfo->nearest('our-own-other')->getnum('cols') };
    my $first   = scratch_path();
    local $ENV{PATH} = infocmp("mkdir '$first' and kill USR1 => getppid; exit if \$ENV{TERM} ne 'our-own'");
    local %ENV       = %ENV;
    local $SIG{USR1} = $HANDLER_ACTIONS{'changes %ENV'};
    is $nearest->(), 8, 'nearest uses the original %ENV for its fallback names if a signal handler changes %ENV';
    done_testing;
};

subtest 'a signal handler starts another search' => sub {
    for my $method ( sort keys %SEARCHES ) {
        my @inner;
        my $search_too = sub {
            local $ENV{PATH} = infocmp(q{});
            @inner = map { columns($_) } qw(Term::Cap Term::Cap::Terminfo);
        };
        is_deeply [ result_with( $search_too, $SEARCHES{$method} ), @inner ], [ 8, 8, 8 ],
          "a signal handler can load an entry with either class while $method waits for infocmp";
    }
    done_testing;
};

subtest 'a signal handler changes the hash that Tgetent fills' => sub {
    is result_with( sub { undef %{$hash} }, $SEARCHES{Tgetent} ), 8,
      'Tgetent fills a hash that a signal handler emptied';
    is result_with( sub { $hash->{_co} = 70 }, $SEARCHES{Tgetent} ), 70,
      'Tgetent keeps a capability that a signal handler stored in the hash';
    result_with( sub { tie %{$hash}, 'Tie::StdHash' }, $SEARCHES{Tgetent} );
    is tied( %{$hash} )->{_co}, 8, 'Tgetent fills a hash that a signal handler tied';
    like result_with( sub { lock_keys( %{$hash} ) }, $SEARCHES{Tgetent} ), qr/disallowed key '_co'/,
      'Tgetent dies of a disallowed key if a signal handler locked the hash';
    done_testing;
};

done_testing;
